/** The one place that names the product: pages, titles, logs and the API description read it. */
export const productName = "Meterdesk"

/** Cookies ignore ports, so two products on one host need two names, or they sign each other out. */
export const sessionCookieName = "session"
