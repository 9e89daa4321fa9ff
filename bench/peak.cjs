// Is loaded before a program, and prints its peak memory in bytes.
process.on("exit", () => console.log(process.resourceUsage().maxRSS * 1024));
