// Preloaded into the program being measured.
process.on("exit", () => console.error(`peak ${process.resourceUsage().maxRSS}`));
