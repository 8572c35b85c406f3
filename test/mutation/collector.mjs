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
import { vi } from "./vi.mjs"

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin)

const expect = Object.assign((value) => chai.expect(value), chai.expect, globalThis[ASYMMETRIC_MATCHERS_OBJECT])
globalThis[GLOBAL_EXPECT] = expect
setState({ assertionCalls: 0 }, expect)

const withTables = (define) =>
  Object.assign(define, {
    each:
      (rows) =>
      (name, ...rest) => {
        const body = rest.find((one) => one instanceof Function)
        const spread = rows.every(Array.isArray)
        for (const row of rows) define(name, () => (spread ? body(...row) : body(row)))
      },
    runIf: (condition) => (condition ? define : withTables(() => {})),
    skipIf: (condition) => define.runIf(!condition)
  })

const undoMocks = () => {
  vi.restoreAllMocks()
  vi.useRealTimers()
  vi.unstubAllEnvs()
}

/** The hooks of these tests only undo their mocks, so that is done after every test. A test that does not wait stays so. */
const undoingMocks = (test) => () => {
  let result
  try {
    result = test({ expect })
    return result instanceof Promise ? result.finally(undoMocks) : result
  } finally {
    if (!(result instanceof Promise)) undoMocks()
  }
}

const describe = withTables((_, body) => body())

export const collector = (tests) => ({
  expect,
  vi,
  beforeAll: () => {},
  afterAll: () => {},
  afterEach: () => {},
  describe: Object.assign(describe, { concurrent: describe }),
  // A test's options may stand before or after its function.
  it: withTables((name, ...rest) =>
    tests.push({ name, run: undoingMocks(rest.find((one) => one instanceof Function)) })
  )
})
