export { frameMoments, frameShears } from "./envelopes.js";
export { frameLoading } from "./loading.js";
