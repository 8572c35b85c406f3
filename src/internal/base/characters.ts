/** The code units that scanners look for. */

export const SPACE = 32
export const PLUS = 43
export const COMMA = 44
export const MINUS = 45
export const DOT = 46
export const ZERO = 48
export const COLON = 58
export const UPPER_T = 84
export const LOWER_T = 116
export const LOWER_Z = 122

/** Setting this bit makes an ASCII letter lower case. */
export const LOWER_CASE_BIT = 32
