// Stands in for node:assert/strict in a browser, for values that JSON can hold.
export const equal = (actual, expected) => {
  if (!Object.is(actual, expected)) throw new Error(`${actual} is not ${expected}`)
}

export const deepStrictEqual = (actual, expected) => equal(JSON.stringify(actual), JSON.stringify(expected))

export const throws = (work, pattern) => {
  try {
    work()
  } catch (error) {
    if (pattern.test(error.message)) return
    throw error
  }
  throw new Error(`Nothing was thrown for ${pattern}`)
}
