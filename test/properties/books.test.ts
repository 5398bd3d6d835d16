// For a longer or a different run, set PROPERTY_RUNS (scripts for each suite) and PROPERTY_SEED (default 1):
//   PROPERTY_RUNS=5000 PROPERTY_SEED=2 node --require ts-node/register --test test/properties/books.test.ts
import { describe } from "node:test";
import { CONTINUOUS_CLAIMS, LISTING_CLAIMS, PERIODIC_CLAIMS } from "./claims";
import { CONTINUOUS_CASES, LISTING_CASES, PERIODIC_CASES } from "./claims/sightings";
import { survey } from "./harness/survey";
import { continuousBooks, listingBooks, periodicBooks } from "./random/books";

describe("Periodic Auctions on random books", () => {
  survey({ scripts: periodicBooks, runs: 300, claims: PERIODIC_CLAIMS, reaches: PERIODIC_CASES });
});

describe("BZX auctions on random books", () => {
  survey({ scripts: listingBooks, runs: 120, claims: LISTING_CLAIMS, reaches: LISTING_CASES });
});

describe("the Continuous Book on random orders", () => {
  survey({ scripts: continuousBooks, runs: 200, claims: CONTINUOUS_CLAIMS, reaches: CONTINUOUS_CASES });
});
