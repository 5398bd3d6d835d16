/** Prices as whole hundred-millionths of a dollar, and times as nanoseconds since midnight, so that both are exact. */
export const DOLLAR = 100_000_000;
export const CENT = DOLLAR / 100;
export const SMALLEST_PRICE = DOLLAR / 10_000;
export const ROUND_LOT = 100;
export const MILLISECOND = 1_000_000;
export const SECOND = 1000 * MILLISECOND;
export const MINUTE = 60 * SECOND;

export const toPrice = (decimal: string | number): number => Math.round(Number(decimal) * DOLLAR);
export const toPriceOrNull = (decimal?: string | number | null): number | null =>
  decimal === undefined || decimal === null ? null : toPrice(decimal);
export const priceText = (price: number): string => (price / DOLLAR).toFixed(8).replace(/0{1,6}$/, "");
export const priceTextOrNull = (price: number | null): string | null => (price === null ? null : priceText(price));

export const increment = (price: number): number => (price < DOLLAR ? SMALLEST_PRICE : CENT);
export const roundDown = (price: number): number => price - (price % increment(price));
export const nextAbove = (price: number): number => roundDown(price) + increment(price);
export const nextBelow = (price: number): number => roundDown(price - 1);
export const roundUp = (price: number): number => nextAbove(price - 1);
export const roundHalfUp = (price: number): number => roundDown(price + increment(price) / 2);

export function toTime(text: string): number {
  const [hours, minutes, seconds] = text.split(":").map(Number) as [number, number, number];
  return (hours * 60 + minutes) * MINUTE + Math.round(seconds * SECOND);
}

export function timeText(time: number): string {
  const clock = new Date(Math.floor(time / SECOND) * 1000).toISOString().slice(11, 19);
  const decimals = String(time % SECOND).padStart(9, "0");
  return `${clock}.${decimals.replace(/0{1,6}$/, "")}`;
}

export const EARLY_SESSION = toTime("07:00:00");
export const PRE_OPENING = toTime("08:00:00");
export const OPEN = toTime("09:30:00");
export const CUT_OFF = toTime("15:50:00");
export const CLOSE = toTime("16:00:00");
export const END_OF_DAY = toTime("20:00:00");

export const inRegularHours = (time: number): boolean => time >= OPEN && time < CLOSE;
export const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);
