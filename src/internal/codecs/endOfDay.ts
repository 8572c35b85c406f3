/** Some formats let a time be 24:00. Read as midnight, it would make the range from 09:00 to 24:00 negative. */
export const END_OF_DAY =
  'got 24:00, expected a time before it (for the end of a range, pass both ends as text to TimeRange.parse, as in "09:00-24:00")'
