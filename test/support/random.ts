/** A seeded generator (a Weyl sequence through an integer hash), for runs too long for fast-check. */
export const random = (seed: number) => {
  let state = seed | 0
  const next = () => {
    state = (state + 0x9e_37_79_b9) | 0
    let mixed = Math.imul(state ^ (state >>> 16), 0x85_eb_ca_6b)
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2_b2_ae_35)
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32
  }
  const int = (min: number, max: number) => min + Math.floor(next() * (max - min + 1))
  const pick = <A>(choices: ArrayLike<A>) => choices[int(0, choices.length - 1)]
  const digits = (count: number) => Array.from({ length: count }, () => int(0, 9)).join("")

  /** `text` with one character dropped, added, replaced or doubled, or with its end cut off. */
  const mutate = (text: string, alphabet: ArrayLike<string>) => {
    const at = int(0, text.length)
    const [before, after] = [text.slice(0, at), text.slice(at)]
    switch (int(0, 5)) {
      case 0:
        return before + after.slice(1)
      case 1:
        return before + pick(alphabet) + after
      case 2:
        return before + pick(alphabet) + after.slice(1)
      case 3:
        return before + digits(1) + after.slice(1)
      case 4:
        return before + after.charAt(0) + after
      default:
        return before
    }
  }
  return { next, int, pick, digits, mutate, chance: (probability: number) => next() < probability }
}

export type Random = ReturnType<typeof random>
