import type { APIRequestContext, Locator, Page } from "@playwright/test"
import { Schema } from "effect"
import { addStaff } from "./api.ts"
import { expect, group } from "./test.ts"

/** A record that a test has added, and a query that finds it first. */
export interface Added {
  readonly id: string
  readonly query: string
}

let last = 2100

/** A number of four digits that no other test uses. It can serve as a year. */
export const serial = (): number => (last += 1)

export const field = (scope: Page | Locator, label: string): Locator =>
  scope.getByLabel(label, { exact: true }).and(scope.locator("input, select, textarea"))

export const choose = async (page: Page, label: string, query: string): Promise<void> => {
  await field(page, label).click()
  await field(page, label).fill(query)
  await page.getByRole("listbox").getByRole("option", { name: query }).first().click()
}

export const tick = async (
  scope: Page | Locator,
  label: string,
  options: ReadonlyArray<string>,
): Promise<void> => {
  for (const name of options) {
    await group(scope, label).getByRole("checkbox", { name, exact: true }).check()
  }
}

export const addAssignee = async (admin: APIRequestContext): Promise<Added> => {
  const { id, details } = await addStaff(admin, "clerk")
  return { id, query: details.name }
}

const sampleFile = { name: "sample.txt", mimeType: "text/plain", buffer: Buffer.from("A sample.") }

export const addUpload = async (client: APIRequestContext): Promise<Added> => {
  const response = await client.post(`/api/files?name=${sampleFile.name}`, {
    data: sampleFile.buffer,
  })
  const { id } = Schema.decodeUnknownSync(Schema.Struct({ id: Schema.String }))(
    await response.json(),
  )
  return { id, query: sampleFile.name }
}

export const attach = async (page: Page, label: string): Promise<void> => {
  await field(page, label).setInputFiles(sampleFile)
  await expect(page.getByRole("progressbar")).toBeHidden()
}
