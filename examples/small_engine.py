"""A small matching engine to try `clausebook run --engine` on. See docs/conformance.md.

It knows one thing: BYX Periodic Auctions among plain auction-only limit orders, inside the NBBO,
during regular hours. To all else it answers "unsupported". It has one deliberate mistake, marked
MISTAKE below.
"""

import json
import random
import sys
from decimal import Decimal

PENNY = Decimal("0.01")
MILLISECOND = Decimal("0.001")
FIELDS = {
    "setup": {"venue", "previousClose", "tape", "etp", "seed", "explain"},
    "nbbo": {"bid", "ask"},
    "order": {"id", "side", "qty", "price", "auction", "tif"},
    "clock": set(),
}


class Unsupported(Exception):
    pass


def need(condition):
    if not condition:
        raise Unsupported


def seconds(time):
    hours, minutes, rest = time.split(":")
    return int(hours) * 3600 + int(minutes) * 60 + Decimal(rest)


def clock(time):
    return f"{int(time // 3600):02}:{int(time % 3600 // 60):02}:{time % 60:012.9f}"


class Engine:
    def __init__(self, symbol, now, seed):
        self.symbol, self.now = symbol, now
        self.bid = self.ask = self.auction_ends = self.next_tick = None
        self.random = random.Random(seed)
        self.orders = []  # In order of arrival.

    def emit(self, event_type, **fields):
        print(json.dumps({"type": event_type, "at": clock(self.now), "symbol": self.symbol, **fields}, default=str))

    def handle(self, command):
        need(command.get("symbol", self.symbol) == self.symbol)
        time = seconds(command["at"]) if "at" in command else self.now
        need(seconds("09:30:00") < time < seconds("15:59:59"))
        while self.auction_ends is not None and self.next_tick <= time:
            self.tick()
        self.now = time
        if command["type"] == "nbbo":
            self.quote(command)
        elif command["type"] == "order":
            self.enter(command)
        self.start_auction_if_due()

    def tick(self):
        """11.25(c): a message each millisecond, from a random start until the auction ends."""
        self.now, self.next_tick = self.next_tick, self.next_tick + MILLISECOND
        if self.now < self.auction_ends:
            price, shares = self.auction_price() or (None, 0)
            self.emit("auctionMessage", kind="periodic", price=price, qty=shares)
        else:
            self.auction_ends = None
            self.execute_auction()
            self.start_auction_if_due()

    def quote(self, command):
        need(command.get("bid") and command.get("ask"))
        self.bid, self.ask = Decimal(command["bid"]), Decimal(command["ask"])
        # So narrow an NBBO is valid, and is itself the Collar Price Range: 11.25(a)(1).
        need(1 <= self.bid <= self.ask <= self.bid * Decimal("1.02"))

    def enter(self, command):
        need(self.bid and "price" in command and command["side"] in ("buy", "sell"))
        need(command.get("auction") == "only" and command.get("tif", "RHO") == "RHO")
        price = Decimal(command["price"])
        need(command["qty"] >= 100 and price % PENNY == 0)
        self.orders.append({**command, "price": price})
        self.emit("accepted", id=command["id"])

    def willing(self, side, price):
        sign = 1 if side == "buy" else -1
        return [order for order in self.orders if order["side"] == side and sign * (order["price"] - price) >= 0]

    def auction_price(self):
        """11.25(d): most shares, then least imbalance, then nearest the midpoint. None if nothing would trade."""
        if not self.orders:
            return None
        midpoint = (self.bid + self.ask) / 2
        pennies = [self.bid + step * PENNY for step in range(int((self.ask - self.bid) / PENNY) + 1)]

        def rank(price):
            buy, sell = (sum(order["qty"] for order in self.willing(side, price)) for side in ("buy", "sell"))
            return -min(buy, sell), abs(buy - sell), abs(price - midpoint), price

        negative_shares, _, _, price = min(map(rank, [*pennies, midpoint]))
        return (price, -negative_shares) if negative_shares else None

    def start_auction_if_due(self):
        if self.auction_ends is None and self.auction_price():
            self.auction_ends = self.now + 100 * MILLISECOND
            self.next_tick = self.now + self.random.randint(1, 99) * MILLISECOND
            self.emit("auctionStarted", kind="periodic", until=clock(self.auction_ends))

    def in_priority(self, side, price):
        # MISTAKE: these are in order of arrival. Under 11.25(e) the larger order goes first:
        #     return sorted(self.willing(side, price), key=lambda order: -order["qty"])
        return self.willing(side, price)

    def execute_auction(self):
        result = self.auction_price()
        if not result:
            return self.emit("auctionCancelled", kind="periodic")
        price, shares = result
        self.emit("auctionExecuted", kind="periodic", price=price, qty=shares)
        buys, sells = self.in_priority("buy", price), self.in_priority("sell", price)
        while buys and sells:
            qty = min(buys[0]["qty"], sells[0]["qty"])
            self.emit("trade", kind="periodic", buy=buys[0]["id"], sell=sells[0]["id"], qty=qty, price=price)
            for queue in (buys, sells):
                queue[0]["qty"] -= qty
                if queue[0]["qty"] == 0:
                    self.orders.remove(queue.pop(0))


def main():
    engine = None
    for line in sys.stdin:
        command = json.loads(line, parse_float=Decimal)
        try:
            need(command["type"] in FIELDS)
            given = {name for name, value in command.items() if value}
            need(given - {"type", "at", "symbol"} <= FIELDS[command["type"]])
            if command["type"] == "setup":
                need(command["venue"] == "BYX")
                engine = Engine(command["symbol"], seconds(command.get("at", "06:00:00")), command.get("seed", 0))
            engine.handle(command)
            end = "done"
        except Unsupported:
            end = "unsupported"
        print(json.dumps({"type": end}), flush=True)


if __name__ == "__main__":
    main()
