import * as auctions from "./auctions";
import { continuousBookAgrees } from "./continuous";
import * as orders from "./orders";
import * as repeatability from "./repeatability";

export const GENERAL_CLAIMS = {
  "shares are conserved": orders.sharesAreConserved,
  "no order trades beyond its size or its limit": orders.sizesAndLimitsHold,
  "no order trades below its minimum, and no FOK order in part": orders.minimumsHold,
  "nothing trades during a halt": orders.haltsStopTrading,
  "auction orders keep to their auctions": orders.auctionOrdersKeepToAuctions,
  "no order trades or stays outside its time in force": orders.hoursAreKept,
  "no order is queued without cause": orders.nothingWaitsWithoutCause,
  "non-displayed pegs follow the quote": orders.pegsFollowTheQuote,
  "MTP is never passed over on the Continuous Book": orders.firmsDoNotMatchThemselves,
  "no trade ignores another market's quote": orders.otherMarketsAreRespected,
  "no two orders that could trade are left resting": orders.nothingTradableRests,
  "no auction price lies outside its collar": auctions.pricesStayInTheCollar,
  "events come in order of time": repeatability.timeRunsForward,
  "the same input gives the same events": repeatability.repeatsItself,
  "show and clock change no other event": repeatability.lookingChangesNothing,
  "explain changes no other event": repeatability.explainingChangesNothing,
  "symbols do not affect each other": repeatability.symbolsAreIndependent,
};

export const PERIODIC_CLAIMS = {
  "the NBBO, the tie breaker and the collar are the naive ones": auctions.collarAgrees,
  "an auction starts exactly when the naive one would trade": auctions.startAgrees,
  "every message gives the naive Book Price and size": auctions.messagesAgree,
  "the price, the size and the fills are those of trying every price": auctions.periodicAuctionAgrees,
  "messages come every millisecond until the end": auctions.messagesComeEveryMillisecond,
  "a cancel waits just when the order is locked in and marketable": auctions.lockInHolds,
  "MTP stops an inbound auction order from meeting its firm's own": auctions.inboundOrdersMeetMtp,
  "with auction orders alone, the last message gives the final price": auctions.lastMessageIsThePrice,
};

export const LISTING_CLAIMS = {
  "collars, extensions, prices and fills are those of trying every price": auctions.listingAuctionAgrees,
  "messages give the naive prices": auctions.listingMessagesAgree,
};

export const CONTINUOUS_CLAIMS = { "trades and cancellations are those of the naive book": continuousBookAgrees };
