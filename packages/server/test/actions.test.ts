// The rules of each action are in a file of their own. As one test file, they load the engine once.
import './actions/chat.js';
import './actions/digging.js';
import './actions/entities.js';
import './actions/items.js';
import './actions/moving.js';
import './actions/placing.js';
