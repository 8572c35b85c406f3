/** Finding words in normalized text, however people space and dot them. */
import { DOT, SPACE } from "../../base/characters.js"
import { codeAt, isLowerCaseLetterAt } from "../../base/scanning.js"
import { normalizeText } from "../../base/typedText.js"

export interface Entry {
  /** As `compactWord` returns it. */
  readonly word: string
}

/** Words by their first character, the longest first. */
export interface Words<Word extends Entry = Entry> {
  readonly all: ReadonlyArray<Word>
  readonly buckets: ReadonlyArray<ReadonlyArray<Word> | undefined>
}

const BUCKETS = 128

/** A word without its dots and spaces, which people type or leave out as they please. */
export const compactWord = (word: string): string => normalizeText(word).text.replaceAll(".", "").replaceAll(" ", "")

/** A word as `compactWord` returns it, and without its accents too if it has any. */
export const wordVariants = (word: string): Array<string> => [
  ...new Set([compactWord(word), compactWord(word).replace(/[\u0300-\u036f]/g, "")])
]

/** Of two entries for one word, the first counts. */
export const indexed = <Word extends Entry>(entries: ReadonlyArray<Word>): Words<Word> => {
  const all = entries.filter(({ word }) => word !== "").sort((a, b) => b.word.length - a.word.length)
  const buckets = Array.from<Array<Word> | undefined>({ length: BUCKETS })
  for (const entry of all) (buckets[entry.word.charCodeAt(0) % BUCKETS] ??= []).push(entry)
  return { all, buckets }
}

/** The words of a list, and those of `others`. */
export const words = (list: ReadonlyArray<string> = [], others: ReadonlyArray<Entry> = []): Words =>
  indexed([...list.map((word) => ({ word: compactWord(word) })), ...others])

/** A Latin, Greek or Cyrillic letter, or the accent that normalizing has taken off one. */
const isInWordAt = (text: string, index: number): boolean =>
  isLowerCaseLetterAt(text, index) || (codeAt(text, index) >= 0x300 && codeAt(text, index) <= 0x52f)

/** The index after `word`, and after a dot that ends it, if it stands at `start`; else -1. */
export const endOfWord = (text: string, start: number, word: string): number => {
  let at = start
  for (let index = 0; index < word.length; index++) {
    let code = codeAt(text, at++)
    if (index > 0) while (code === DOT || code === SPACE) code = codeAt(text, at++)
    if (code !== word.charCodeAt(index)) return -1
  }
  if (isInWordAt(text, at - 1) && isInWordAt(text, at)) return -1
  return codeAt(text, at) === DOT ? at + 1 : at
}

/** The longest of `list` that stands at `start`. */
export const wordAt = <Word extends Entry>(text: string, start: number, list: Words<Word>): Word | undefined => {
  const bucket = start < text.length ? list.buckets[text.charCodeAt(start) % BUCKETS] : undefined
  if (bucket) for (const entry of bucket) if (endOfWord(text, start, entry.word) >= 0) return entry
  return undefined
}

/** The index after the longest of `list` that stands at `start`; else -1. */
export const endOfAnyWord = (text: string, start: number, list: Words): number => {
  const entry = wordAt(text, start, list)
  return entry ? endOfWord(text, start, entry.word) : -1
}

/** All of `list` that stand at `start`. */
export const wordsAt = <Word extends Entry>(text: string, start: number, list: Words<Word>): Array<Word> =>
  list.buckets[text.charCodeAt(start) % BUCKETS]?.filter(({ word }) => endOfWord(text, start, word) >= 0) ?? []
