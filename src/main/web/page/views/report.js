// The server's report inside the page. The server has escaped the users' text in it.

import { h } from "/preact.js";

/** @type {WeakMap<Element, string>} */
const shownIn = new WeakMap();

/** @param {string} html @param {boolean} isWhole false for its charts alone */
export function report(html, isWhole) {
  return h("div", {
    class: "report",
    ref: (/** @type {HTMLElement | null} */ host) => {
      if (host && shownIn.get(host) !== html) {
        shownIn.set(host, html);
        fill(host.shadowRoot ?? host.attachShadow({ mode: "open" }), html, isWhole);
      }
    },
  });
}

/** The page's policy allows no style element, so the report's becomes a style sheet. @param {ShadowRoot} root @param {string} html @param {boolean} isWhole */
function fill(root, html, isWhole) {
  const [, css = "", body = ""] = /<style>(.*?)<\/style>.*?<body>(.*)<\/body>/s.exec(html) ?? [];
  const style = new CSSStyleSheet();
  style.replaceSync(css);
  root.adoptedStyleSheets = [style];
  const parts = [...new DOMParser().parseFromString(body, "text/html").body.children];
  root.replaceChildren(...parts.slice(isWhole ? 0 : 2));
}
