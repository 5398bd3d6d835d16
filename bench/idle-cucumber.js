module.exports = { default: { ...require("../cucumber.js").default, require: ["bench/idle-steps.ts"] } };
