export * as TestTime from "./v4/TestTime.js"
