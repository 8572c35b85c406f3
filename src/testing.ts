export * as TestTime from "./TestTime.js"
