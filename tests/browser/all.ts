// Every test in one process, so that they share one Chromium.

import { after } from "node:test";
import { closeBrowser } from "./fixtures/editor";

import "./tutorial";
import "./guide";
import "./editing";
import "./own_blocks";
import "./simulation";
import "./scopes";
import "./circuit";
import "./mistakes";
import "./safety";

after(closeBrowser);
