/** One `{ decode, encode }` for each outside format. No rounding carries a time into the next day. */
export type { BoundedCodec, Codec } from "./codecs/codec.js"
export {
  protobufDuration,
  protobufDurationJson,
  protobufTimestamp,
  protobufTimestampJson,
  rfc3339
} from "./codecs/internet.js"
export { hrtime, timespec, timeval } from "./codecs/posix.js"
export { mysqlTime, postgresInterval } from "./codecs/sql.js"
export { htmlInput, plainTime, postgresTime, protobufTimeOfDay, spreadsheet } from "./codecs/timesOfDay.js"
export { fileTime, fixed44x20, micros64, ntp } from "./codecs/words64.js"
