/** @file Ties the two views to the address bar and to the node's events. */
/** @import { Editor } from "./editor.js" */
/** @import { Panel } from "./types.js" */
import { find } from "./dom.js";
import { LiveView } from "./live.js";
import { follow } from "./stream.js";
import { complain } from "./toast.js";

const live = new LiveView((panel) => {
  wakeEditor()
    .then((woken) => woken.openPanel(panel))
    .then(() => (location.hash = "editor"))
    .catch(complain);
});
/** @type {Editor | undefined} */
let editor;
/** @type {Panel[]} */
let panels = [];
let readOnly = false;

/** A page that only watches never loads the editor. */
async function wakeEditor() {
  const module = await import("./editor.js");
  editor ??= new module.Editor();
  editor.setPanels(panels);
  editor.setReadOnly(readOnly);
  await editor.wake();
  return editor;
}

function showView() {
  const view = location.hash === "#editor" ? "editor" : "live";
  for (const main of document.querySelectorAll("main")) {
    main.hidden = main.id !== view;
    find(`nav [href="#${main.id}"]`, HTMLElement).ariaCurrent = main.hidden ? null : "page";
  }
  if (view === "editor") {
    wakeEditor().catch(complain);
  } else {
    editor?.rest();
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
    editor?.setReadOnly(readOnly);
    live.showHealth(node.state);
  },
  panels(present) {
    panels = present;
    live.showPanels(panels, readOnly);
    editor?.setPanels(panels);
  },
  picture: (picture) => live.showPicture(picture),
});
