import { UnreadableWorkbookError } from "@app/domain/imports/file-errors"
import { workbookMarks } from "@app/domain/imports/workbook-marks"
import { describe, expect, it } from "@effect/vitest"
import { Array, Either, Record } from "effect"
import { strFromU8, strToU8, zipSync } from "fflate"
import { readWorkbook } from "./read-workbook.ts"

const samples = import.meta.glob<string>("./samples/*.xlsx", {
  query: "?url&inline",
  import: "default",
  eager: true,
})

const sample = (name: string) =>
  Uint8Array.from(atob(samples[`./samples/${name}.xlsx`]?.split(",")[1] ?? ""), (it) =>
    it.charCodeAt(0),
  )

const links = (targets: Record<string, string>) =>
  `<Relationships>${Record.collect(targets, (type, target) => `<Relationship Id="${type}" Type="a/${type}" Target="${target}"/>`).join("")}</Relationships>`

/** A workbook with one sheet, whose style 1 has the given format. */
const workbookOf = (sheet: string, format = "General") =>
  zipSync(
    Record.map(
      {
        "_rels/.rels": links({ officeDocument: "/b/book.xml" }),
        "b/_rels/book.xml.rels": links({
          worksheet: "s/1.xml",
          styles: "t.xml",
          sharedStrings: "w.xml",
        }),
        "b/book.xml": `<x:workbook><x:sheets><x:sheet name="S" q:id="worksheet"/></x:sheets></x:workbook>`,
        "b/t.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode='${format}'/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs></styleSheet>`,
        "b/w.xml":
          "<sst><si><r><t>Ri</t></r><r><t>ch_x000A_text</t></r><rPh><t>guide</t></rPh></si></sst>",
        "b/s/1.xml": `<worksheet>${sheet}</worksheet>`,
      },
      (xml) => strToU8(xml),
    ),
  )

/** Writes a cell that has a value as `shown=value`. */
const sheetsIn = (file: Uint8Array) =>
  Either.getOrElse(readWorkbook(file), () => []).map((sheet) => ({
    ...sheet,
    csv: strFromU8(sheet.csv)
      .replaceAll(workbookMarks.value, "=")
      .replaceAll(workbookMarks.lineBreak, "¶"),
  }))

const text = (address: string, words: string) =>
  `<c r="${address}" t="inlineStr"><is><t>${words}</t></is></c>`

describe("a cell gives what it shows, and its value", () => {
  it.each([
    ['<c s="1"><v>199001234</v></c>', '0#" "##" "##" "##" "##', "01 99 00 12 34=199001234"],
    ['<c s="1"><f>A9</f><v>42</v></c>', '"W-"00000', "W-00042=42"],
    ['<c s="1"><v>11011234</v></c>', "[&lt;=99999]00000;00000\\-0000", "01101-1234=11011234"],
    ['<c s="1"><v>1234.567</v></c>', "#,##0.0", '"1,234.6=1234.567"'],
    ['<c s="1"><v>29241</v></c>', "yyyymmdd", "19800121=1980-01-21T00:00:00"],
    ['<c s="1"><v>29241.75</v></c>', "d/m/yy", "21/1/80=1980-01-21T18:00:00"],
    ['<c t="d"><v>1980-01-21T23:00:00Z</v></c>', "General", "1980-01-21=1980-01-21T23:00:00"],
    ['<c s="1" t="d"><v>1980-01-21</v></c>', "mmm yyyy", "Jan 1980=1980-01-21T00:00:00"],
    ["<c><v>7.3600000000000003</v></c>", "General", "7.36=7.36"],
    ["<c><v>4.13555010123E+11</v></c>", "General", "413555010123"],
    ['<c s="1"><v>5</v></c>', "[broken", "5"],
    ['<c t="inlineStr"><is><t><![CDATA[A & B]]></t></is></c>', "General", "A & B"],
    ['<c t="s"><v>0</v></c>', "General", "Rich¶text"],
    ['<c s="1" t="str"><f>A9</f><v>7</v></c>', '"No. "@', "No. 7"],
    ['<c t="b"><v>1</v></c><c t="e"><v>#N/A</v></c>', "General", "TRUE,#N/A"],
  ])("%s as %s", (cell, format, csv) => {
    expect(sheetsIn(workbookOf(`<sheetData><row>${cell}</row></sheetData>`, format))).toMatchObject(
      [{ csv }],
    )
  })
})

it.each(["date1904", "chart-sheet"])("%s has its date", (name) => {
  expect(sheetsIn(sample(name)).map(({ csv }) => csv)).toEqual([
    expect.stringContaining("=1980-01-21T"),
  ])
})

it("a phone keeps its zeros", () => {
  expect(sheetsIn(sample("phone-format"))[0]?.csv).toMatch(/,01 99 00 12 34=.*,07700900123=/s)
})

it("a hidden sheet comes last", () => {
  expect(sheetsIn(sample("hidden-sheet"))).toMatchObject([
    { name: "Customers", isHidden: false },
    { name: "Old list", isHidden: true },
  ])
})

it("what a sheet doesn't show plainly gets a warning", () => {
  expect(sheetsIn(sample("hidden-rows"))[0]?.warnings.join()).toContain(
    "Hidden rows are imported too: line 3.",
  )
  const rows = `<row>${text("A1", "a")}${text("B1", "b")}</row><row>${text("B2", "c")}<c><f>A1</f></c></row>`
  const sheet = `<cols><col min="2" max="2" hidden="true"/></cols><sheetData>${rows}</sheetData><mergeCells><mergeCell ref="A1:A2"/></mergeCells>`
  expect(sheetsIn(workbookOf(sheet))).toMatchObject([
    {
      csv: "a,b\na,c",
      warnings: ["column B", "merged.*line 2", "formula.*line 2"].map((it): unknown =>
        expect.stringMatching(it),
      ),
    },
  ])
})

it("a far cell adds one column, and keeps its line", () => {
  const rows = `<row>${text("B1", "a")}${text("XFD1", "b")}</row><row>${text("A1048576", "c")}</row>`
  const lines = sheetsIn(workbookOf(`<sheetData>${rows}</sheetData>`))[0]?.csv.split("\n") ?? []
  expect([lines.length, lines[0], lines.at(-1)]).toEqual([2 ** 20, ",a,b", "c,,"])
})

it("a broken archive, or one of something else, is refused", () => {
  const files = [strToU8("PK\x03\x04"), zipSync({ "a.xml": strToU8("<a/>") }), workbookOf("<row>")]
  expect(Array.getLefts(files.map(readWorkbook))).toEqual(
    files.map(() => new UnreadableWorkbookError()),
  )
})
