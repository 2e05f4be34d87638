import { connectToolbar } from "./editor/toolbar.js";
import { connectNavigation } from "./page/navigation.js";
import { connectPointing } from "./page/pointing.js";
import { Session } from "./page/session.js";
import { connectControls } from "./player/controls.js";

export const session = new Session();
connectNavigation(session);
connectToolbar(session);
connectPointing(session);
connectControls(session.player);
session.python.start();
session.openLink(location.hash);
