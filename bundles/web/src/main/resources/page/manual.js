/** @file Shows the page of the installation's manual that the address names after its "?". */
import { Marked } from "marked";
import { find, make } from "./dom.js";

const main = find("main", HTMLElement);
const root = new URL("../api/manual/", location.origin + location.pathname);
const name = location.search.match(/^\?((?:docs\/)?[\w-]+\.md)$/)?.[1] ?? "README.md";
const page = new URL(name, root);

/** @param {string} target as the Markdown has it */
function link(target) {
  const url = new URL(target, page);
  const isPage = url.href.startsWith(root.href) && url.pathname.endsWith(".md");
  return isPage ? `?${url.href.slice(root.href.length)}` : url.href;
}

const markdown = new Marked({
  renderer: { html: ({ text }) => make("p", "", text).innerHTML },
  walkTokens(token) {
    if (token.type === "link" || token.type === "image") {
      token.href = link(token.href);
    }
  },
});

const answer = await fetch(page);
if (answer.ok) {
  main.innerHTML = await markdown.parse(await answer.text());
  for (const heading of main.querySelectorAll("h1, h2, h3")) {
    heading.id = heading.textContent
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  }
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
} else {
  main.textContent = `This installation's manual has no ${name}.`;
}
