/** @file Ties the two views to the address bar and to the node's events. */
import { find } from "./dom.js";
import { Editor } from "./editor.js";
import { LiveView } from "./live.js";
import { follow } from "./stream.js";
import { complain } from "./toast.js";

const editor = new Editor();
const live = new LiveView((panel) => {
  editor
    .wake()
    .then(() => editor.openPanel(panel))
    .then(() => (location.hash = "editor"))
    .catch(complain);
});
let readOnly = false;

function showView() {
  const view = location.hash === "#editor" ? "editor" : "live";
  for (const main of document.querySelectorAll("main")) {
    main.hidden = main.id !== view;
    find(`nav [href="#${main.id}"]`, HTMLElement).ariaCurrent = main.hidden ? null : "page";
  }
  if (view === "editor") {
    editor.wake().catch(complain);
  }
}

addEventListener("hashchange", showView);
showView();
follow({
  link(link) {
    const returned = link === "live" && document.body.dataset.link === "lost";
    document.body.dataset.link = link;
    const badge = find("#link", HTMLElement);
    badge.className = link === "live" ? "badge good" : "badge bad";
    badge.textContent = link === "live" ? "Live" : "Reconnecting";
    if (returned) {
      showView(); // The node may have other models now.
    }
  },
  node(node) {
    readOnly = node.readOnly;
    document.body.classList.toggle("read-only", readOnly);
    live.showHealth(node.state);
  },
  panels(panels) {
    live.showPanels(panels, readOnly);
    editor.setPanels(panels);
  },
  picture: (picture) => live.showPicture(picture),
});
