import type { Locator, Page } from "@playwright/test"
import { once } from "node:events"
import { unique } from "../../../support/api.ts"
import { onCall } from "../../../support/network.ts"
import { fillPerson } from "../persons.ts"
import { button, group } from "../../../support/test.ts"

/** Opens the form for a new person, with all that is required filled in. */
export const openValidForm = async (page: Page): Promise<string> => {
  const name = unique("Ada")
  await page.goto("/persons/new")
  await fillPerson(page, name)
  return name
}

export const addRow = async (page: Page, position: number, service: string): Promise<Locator> => {
  await button(page, "Add an account").click()
  const row = group(page, `Account ${position}`)
  await row.getByRole("radio", { name: service }).check()
  await button(row, "Copy home address").click()
  return row
}

/** Fills with the body of each request that the page makes for this RPC from now on. */
export const recordCalls = (page: Page, tag: string): ReadonlyArray<string> => {
  const bodies: Array<string> = []
  page.on("request", (request) => {
    bodies.push(...[request.postData() ?? ""].filter((body) => body.includes(`"tag":"${tag}"`)))
  })
  return bodies
}

/** Holds back the page's calls of one RPC, until the function that it returns is called. */
export const holdCalls = async (page: Page, tag: string): Promise<() => void> => {
  const gate = new EventTarget()
  const opened = once(gate, "open")
  await onCall(page, tag, (route) => opened.then(() => route.fallback()))
  return () => void gate.dispatchEvent(new Event("open"))
}
