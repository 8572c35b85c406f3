/** One `{ decode, encode }` for each outside format. `decode` also takes the forms in which drivers hand it over. */
export type { BoundedCodec, Codec } from "./internal/codecs/codec.js"
export { grpcTimeout } from "./internal/codecs/grpc.js"
export { httpDate } from "./internal/codecs/httpDate.js"
export { rfc3339, rfc9557 } from "./internal/codecs/internet.js"
export { gtfsTime, mysqlTime } from "./internal/codecs/longClocks.js"
export { hrtime, timespec, timeval } from "./internal/codecs/posix.js"
export { postgresInterval } from "./internal/codecs/postgresInterval.js"
export { postgresTime, postgresTimestamp, prismaTime } from "./internal/codecs/postgresTimes.js"
export {
  protobufDuration,
  protobufDurationBigInt,
  protobufDurationJson,
  protobufTimestamp,
  protobufTimestampBigInt,
  protobufTimestampJson
} from "./internal/codecs/protobuf.js"
export { spreadsheet, spreadsheetDuration } from "./internal/codecs/spreadsheets.js"
export { htmlInput, plainTime, protobufTimeOfDay } from "./internal/codecs/timesOfDay.js"
export { fileTime, fixed44x20, micros64, ntp } from "./internal/codecs/words64.js"
