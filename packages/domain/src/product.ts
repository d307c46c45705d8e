/** The one place that names the product: pages, titles, logs and the API description read it. */
export const productName = "Meterdesk"
