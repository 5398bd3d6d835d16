import { DOLLAR, Percentage, type Price, type PriceRange } from "../market/price";

/** A percentage for prices up to $25.00, one for prices up to $50.00, and one for those above. */
export function tiers(upTo25: number, upTo50: number, above50: number): (price: Price) => Percentage {
  const [low, middle, high] = [new Percentage(upTo25), new Percentage(upTo50), new Percentage(above50)];
  return (price) => (price <= 25 * DOLLAR ? low : price <= 50 * DOLLAR ? middle : high);
}

const collarPercentage = tiers(10, 5, 3);

/** The range of BYX 11.25(a)(3), which BZX's Collar Price Range is assumed to share. */
export function collarAround(midpoint: Price): PriceRange {
  const width = collarPercentage(midpoint).of(midpoint);
  return { lower: midpoint - width, upper: midpoint + width };
}
