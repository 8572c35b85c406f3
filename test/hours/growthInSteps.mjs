// Prints, for each function, how many times more steps it takes on ten times the input.
const { stepsOf } = await import("../support/steps.mjs")
const { GROWING, PERIODS } = await import("./growing.mjs")

const ratios = {}
for (const [cases, count] of [
  [GROWING, 1000],
  [PERIODS, 10_000]
]) {
  for (const [name, prepare] of Object.entries(cases)) {
    const [few, many] = [prepare(count), prepare(count * 10)]
    few()
    ratios[name] = (await stepsOf(many)) / (await stepsOf(few))
  }
}
console.log(JSON.stringify(ratios))
