/** Commands, events and auction prices in plain sentences, without their time or citation. */
export { describeCommand } from "./narration/command";
export { describeDecision } from "./narration/decision";
export { describeEvent, endsAtTheClose } from "./narration/event";
export { AUCTION_NAMES, collarName, tieBreakerName } from "./narration/names";
