import { type Dialog, expect, type Locator, type Page, type Route } from "@playwright/test"
import { Match } from "effect"

const sendAlone = (page: Page, call: string) =>
  page
    .evaluate(async (body) => {
      const headers = { "content-type": "application/ndjson" }
      const response = await fetch("/rpc", { method: "POST", headers, body })
      return (await response.text()).match(/^\{"_tag":"Exit".*\n/m)?.[0] ?? ""
    }, `${call}\n`)
    .catch(() => "")

/** Reads that start together share a request. This sends each again alone, to be handled alone. */
const split = async (page: Page, route: Route, calls: ReadonlyArray<string>) => {
  const replies = await Promise.all(calls.map((call) => sendAlone(page, call)))
  await route.fulfill({ body: replies.join("") })
}

/** Has `handle` answer this page's calls of one RPC, until `page.unrouteAll()`. */
export const onCall = async (
  page: Page,
  tag: string,
  handle: (route: Route) => Promise<void>,
): Promise<void> => {
  await page.route("/rpc", (route) => {
    const calls = (route.request().postData() ?? "").trim().split("\n")
    return Match.value(calls).pipe(
      Match.when(
        (all) => !all.some((call) => call.includes(`"tag":"${tag}"`)),
        () => route.fallback(),
      ),
      Match.when(
        (all) => all.length === 1,
        () => handle(route),
      ),
      Match.orElse(() => split(page, route, calls)),
    )
  })
}

/** The call lands, and its reply never arrives. */
export const loseReply = async (route: Route): Promise<void> => {
  await route.fetch()
  await route.abort()
}

/** Keeps the page from hearing of changes, so that its next save is stale. */
export const withoutLiveUpdates = (page: Page): Promise<void> =>
  onCall(page, "change.watch", (route) => route.abort())

/** Answers a call as the server does when it fails with `error`. */
export const failWith =
  (error: object) =>
  (route: Route): Promise<void> => {
    const requestId = /"id":"(\d+)"/.exec(route.request().postData() ?? "")?.[1]
    const exit = { _tag: "Failure", cause: { _tag: "Fail", error } }
    return route.fulfill({ body: `${JSON.stringify({ _tag: "Exit", requestId, exit })}\n` })
  }

/** The next call of one RPC lands, and its reply never arrives. Those after it go through. */
export const loseNextReply = (page: Page, tag: string): Promise<void> => {
  const replies = [loseReply]
  return onCall(page, tag, (route) => replies.pop()?.(route) ?? route.continue())
}

/** Submits a create that lands, with every reply lost until the page gives up. Gives its ID. */
export const sendUnanswered = async (page: Page, tag: string, submit: Locator): Promise<string> => {
  await onCall(page, tag, loseReply)
  const sent = page.waitForRequest((request) => request.postData()?.includes(`"${tag}"`) ?? false)
  await submit.press("Enter")
  await expect(page.getByRole("alert")).toHaveText(/The server can't be reached/)
  await onCall(page, tag, (route) => route.continue())
  return /"payload":\{"id":"([^"]+)"/.exec((await sent).postData() ?? "")?.[1] ?? ""
}

/** Reloads, and agrees when the browser asks about unsaved changes. */
export const reload = async (page: Page): Promise<void> => {
  const agree = (dialog: Dialog) => void dialog.accept()
  page.on("dialog", agree)
  await page.reload()
  page.off("dialog", agree)
}
