import type { Locator, Page } from "@playwright/test"
import { group } from "./test.ts"

/** A record that a test has added, and a query that finds it first. */
export interface Added {
  readonly id: string
  readonly query: string
}

let last = 2100

/** A number of four digits that no other test uses. It can serve as a year. */
export const serial = (): number => (last += 1)

export const field = (page: Page, label: string): Locator =>
  page.getByLabel(label, { exact: true }).and(page.locator("input, select, textarea"))

export const choose = async (page: Page, label: string, query: string): Promise<void> => {
  await field(page, label).click()
  await field(page, label).fill(query)
  await page.getByRole("listbox").getByRole("option", { name: query }).first().click()
}

export const tick = async (
  page: Page,
  label: string,
  options: ReadonlyArray<string>,
): Promise<void> => {
  for (const name of options) {
    await group(page, label).getByRole("checkbox", { name, exact: true }).check()
  }
}
