// The part of vitest that the tests use, in a form that can be loaded again for each mutant in a few milliseconds.
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  chai,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState
} from "@vitest/expect"

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin)

const expect = Object.assign((value) => chai.expect(value), chai.expect, globalThis[ASYMMETRIC_MATCHERS_OBJECT])
globalThis[GLOBAL_EXPECT] = expect
setState({ assertionCalls: 0 }, expect)

const withTables = (define) =>
  Object.assign(define, {
    each: (rows) => (name, body) => {
      const spread = rows.every(Array.isArray)
      for (const row of rows) define(name, () => (spread ? body(...row) : body(row)))
    },
    runIf: (condition) => (condition ? define : withTables(() => {})),
    skipIf: (condition) => define.runIf(!condition)
  })

/** Tests that need `vi` are left out, and so are the concurrent ones, which wait for real time. */
export const collector = (tests) => ({
  expect,
  vi: new Proxy(
    {},
    {
      get: () => {
        throw new Error("This test needs vi")
      }
    }
  ),
  beforeAll: () => {},
  afterAll: () => {},
  afterEach: () => {},
  describe: Object.assign(
    withTables((_, body) => body()),
    { concurrent: () => {} }
  ),
  it: withTables((name, run) => tests.push({ name, run }))
})
