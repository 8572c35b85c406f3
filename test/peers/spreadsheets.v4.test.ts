import { outcome } from "#major"
import { TimeCodec } from "effect-time"
import ExcelJS from "exceljs"
import { afterEach, expect, it, vi } from "vitest"
import * as XLSX from "xlsx"
import { clock, span } from "../support/models.js"

const filledDown = Array.from({ length: 24 }).reduce<number>((sum) => sum + 1 / 24, 0)

const END_OF_DAY = expect.objectContaining({ _tag: "TimeDecodeError", reason: expect.stringContaining("24:00") })

const CELLS = [
  ["spreadsheet", "h:mm:ss", 0, clock(0)],
  ["spreadsheet", "h:mm:ss", 1, END_OF_DAY],
  ["spreadsheet", "h:mm:ss", filledDown, END_OF_DAY],
  ["spreadsheet", "h:mm:ss", TimeCodec.spreadsheet.encode(clock(14, 30, 0, 123)), clock(14, 30, 0, 123)],
  ["spreadsheetDuration", "[h]:mm", 1.5, span(36 * 36e8)],
  ["spreadsheetDuration", "[h]:mm", outcome(TimeCodec.spreadsheetDuration.encode(span(1500 * 36e8))), span(1500 * 36e8)]
] as const

const workbook = async () => {
  const book = new ExcelJS.Workbook()
  const sheet = book.addWorksheet("times")
  CELLS.forEach(([, numFmt, value], row) => Object.assign(sheet.getCell(row + 1, 1), { value, numFmt }))
  return book.xlsx.writeBuffer()
}

const withExcelJs = async () => {
  const book = await new ExcelJS.Workbook().xlsx.load(await workbook())
  return book.worksheets[0].getColumn(1).values.slice(1)
}

const withSheetJs = (options?) => async () =>
  XLSX.utils.sheet_to_json(XLSX.read(await workbook(), options).Sheets.times, { header: 1 }).flat()

afterEach(() => vi.unstubAllEnvs())

it.each([
  ["exceljs", "Asia/Kolkata", withExcelJs, "object"],
  ["SheetJS", "Asia/Kolkata", withSheetJs(), "number"],
  ["SheetJS with cellDates", "UTC", withSheetJs({ cellDates: true }), "object"]
])("reads the cells of %s, on a machine in %s", async (_, zone, read, type) => {
  vi.stubEnv("TZ", zone)
  const values = await read()
  expect(values.map((value) => typeof value)).toEqual(CELLS.map(() => type))
  expect(CELLS.map(([codec], row) => outcome(TimeCodec[codec].decode(values[row])))).toEqual(
    CELLS.map((cell) => cell[3])
  )
})
