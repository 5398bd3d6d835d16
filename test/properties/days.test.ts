// For a longer or a different run, set PROPERTY_RUNS (scripts for each suite) and PROPERTY_SEED (default 1):
//   PROPERTY_RUNS=5000 PROPERTY_SEED=2 node --require ts-node/register --test test/properties/days.test.ts
import { describe } from "node:test";
import { GENERAL_CLAIMS, LISTING_CLAIMS, PERIODIC_CLAIMS } from "./claims";
import { BYX_DAY_CASES, BZX_DAY_CASES } from "./claims/sightings";
import { survey } from "./harness/survey";
import { days } from "./random/days";

describe("random days on BYX", () => {
  survey({ scripts: days("BYX"), runs: 60, claims: { ...GENERAL_CLAIMS, ...PERIODIC_CLAIMS }, reaches: BYX_DAY_CASES });
});

describe("random days on BZX", () => {
  survey({ scripts: days("BZX"), runs: 25, claims: { ...GENERAL_CLAIMS, ...LISTING_CLAIMS }, reaches: BZX_DAY_CASES });
});
