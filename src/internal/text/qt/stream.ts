/** A `QTime` in a `QDataStream`: the milliseconds since midnight in 32 bits. */
import { isBoolean } from "effect/Predicate"
import { TimeDecodeError } from "../../base/errors.js"
import { isCount, type OptionChecks } from "../../base/options.js"
import { isError } from "../../base/outcome.js"
import { quote } from "../../base/quote.js"
import { MILLIS_PER_DAY } from "../../values/units.js"

export interface ByteOrder {
  /** For a stream set to `QDataStream::LittleEndian`. Qt's default is big-endian. */
  readonly littleEndian?: boolean | undefined
}

export interface StreamOptions extends ByteOrder {
  /** Where in the bytes the time starts. */
  readonly offset?: number | undefined
}

export const STREAM_OPTIONS: OptionChecks<StreamOptions> = { littleEndian: isBoolean, offset: isCount }

export const STREAM_BYTES = 4

export const NULL_WORD = 0xff_ff_ff_ff

const malformed = (reason: string): TimeDecodeError => new TimeDecodeError({ format: "QDataStream", reason })

const viewOf = (bytes: Uint8Array, offset: number = 0): DataView | TimeDecodeError => {
  if (!ArrayBuffer.isView(bytes)) return malformed(`got ${quote(bytes)}, expected a Uint8Array`)
  if (!Number.isInteger(offset) || offset < 0)
    return malformed(`the offset is ${quote(offset)}, expected an integer from 0`)
  return offset + STREAM_BYTES > bytes.byteLength
    ? malformed(`expected ${STREAM_BYTES} bytes at offset ${offset}, of ${bytes.byteLength} in all`)
    : new DataView(bytes.buffer, bytes.byteOffset + offset, STREAM_BYTES)
}

export const decodeWord = (
  bytes: Uint8Array,
  options: StreamOptions | undefined,
  allowNull: boolean
): number | TimeDecodeError => {
  const view = viewOf(bytes, options?.offset)
  if (isError(view)) return view
  const word = view.getUint32(0, options?.littleEndian)
  return word < MILLIS_PER_DAY || (allowNull && word === NULL_WORD)
    ? word
    : malformed(`${word} ms at offset ${options?.offset ?? 0}, expected less than ${MILLIS_PER_DAY}`)
}

export const encodeWord = (
  word: number,
  bytes: Uint8Array,
  options: StreamOptions | undefined
): void | TimeDecodeError => {
  const view = viewOf(bytes, options?.offset)
  return isError(view) ? view : view.setUint32(0, word, options?.littleEndian)
}
