--- Runs one of the host's actions on a buffer.
local message = require("docgen.message")

local M = {}

---@class docgen.Reply
---@field edits docgen.Edit[]
---@field findings table[]
---@field message string
---@field warning boolean
---@field value table
---@field engine? string|function the `snippet_engine` of the buffer

--- A buffer of up to this many lines is searched for its style after every change. A longer one is
--- searched after it was written, so that a command's cost does not follow the file's size.
local SHORT_BUFFER = 1000

---@param buf integer
---@return string
local function revision(buf)
  if vim.api.nvim_buf_line_count(buf) <= SHORT_BUFFER then
    return tostring(vim.api.nvim_buf_get_changedtick(buf))
  end
  local stat = vim.uv.fs_stat(vim.api.nvim_buf_get_name(buf))
  return ("%s %s %s"):format(vim.b[buf].docgen_restyled, stat and stat.mtime.sec, stat and stat.size)
end

---@param call docgen.Call
---@return integer
local function buffer_of(call)
  if type(call) ~= "table" then
    message.refuse(("expected a table of arguments, got %s"):format(vim.inspect(call)))
  end
  local buf = (call.buf or 0) == 0 and vim.api.nvim_get_current_buf() or call.buf
  if type(buf) ~= "number" or not vim.api.nvim_buf_is_loaded(buf) then
    message.refuse(("buf: expected a loaded buffer, got %s"):format(vim.inspect(buf)))
  end
  return buf
end

--- Returns the cursor's row and column, both from 0.
---@param buf integer
---@param call docgen.Call
---@return integer row
---@return integer column
local function cursor_of(buf, call)
  local win = buf == vim.api.nvim_get_current_buf() and 0 or vim.fn.bufwinid(buf)
  local cursor = win >= 0 and vim.api.nvim_win_get_cursor(win) or { 1, 0 }
  -- During startup, the cursor is on no row yet.
  local pos = call.pos or { math.max(cursor[1], 1), cursor[2] }
  if type(pos) ~= "table" or type(pos[1]) ~= "number" or pos[1] < 1 or pos[1] > vim.api.nvim_buf_line_count(buf) then
    message.refuse(("pos: expected {row, column} inside the buffer, got %s"):format(vim.inspect(pos)))
  end
  return pos[1] - 1, math.max(pos[2] or 0, 0)
end

--- Returns the fields of a call that go to the action. Its options are a layer of the settings.
---@param call docgen.Call
---@return table
local function arguments_of(call)
  local arguments = {}
  for key, value in pairs(call) do
    if not vim.list_contains(require("docgen.config").CALL_OPTIONS, key) then
      arguments[key] = value
    end
  end
  for name, wanted in pairs({ kind = "string", style = "string", prune = "boolean", range = "table" }) do
    if call[name] ~= nil and type(call[name]) ~= wanted then
      message.refuse(("%s: expected %s, got %s"):format(name, wanted, vim.inspect(call[name])))
    end
  end
  if call.range and (type(call.range[1]) ~= "number" or type(call.range[2]) ~= "number") then
    message.refuse(("range: expected {first, last}, got %s"):format(vim.inspect(call.range)))
  end
  return arguments
end

--- Returns the request for an action, and the place that the host's questions are about.
---@param action string
---@param call docgen.Call
---@return table request
---@return docgen.Place place
---@return docgen.Options options
local function prepare(action, call)
  local buf = buffer_of(call)
  local row, column = cursor_of(buf, call)
  local place = { buf = buf, row = row, column = column, call = call }
  local settings, options = require("docgen.config").layers(buf, call)
  -- The JVM starts while Neovim parses.
  require("docgen.host").start()
  local window = require("docgen.request.window")
  local request = {
    action = action,
    arguments = arguments_of(call),
    buffer = buf,
    revision = revision(buf),
    path = vim.api.nvim_buf_get_name(buf),
    uri = package.loaded["docgen.live"] and vim.uri_from_bufnr(buf) or nil,
    filetype = vim.bo[buf].filetype,
    row = row,
    column = column,
    range = call.range and { first = math.max(call.range[1], 1) - 1, last = math.max(call.range[2], 1) - 1 },
    window = (call.range or action == "check") and window.whole(buf) or window.around(place),
    settings = settings,
  }
  return request, place, options
end

---@param buf integer
---@return integer?
local function tick_of(buf)
  return vim.api.nvim_buf_is_loaded(buf) and vim.api.nvim_buf_get_changedtick(buf) or nil
end

--- Sends the request and waits for the reply.
---@param action string
---@param call docgen.Call
---@return docgen.Reply reply
---@return integer buf
function M.run(action, call)
  local request, place, options = prepare(action, call)
  local tick = tick_of(place.buf)
  local reply = require("docgen.rpc").call(request, place)
  if tick_of(place.buf) ~= tick then
    message.refuse("the buffer changed while the host was working; try again")
  end
  reply.engine = options.snippet_engine or "nvim"
  return reply, place.buf
end

--- As `run`, for a command that goes on to use the current window. Callbacks run during the wait.
---@param action string
---@param call docgen.Call
---@return docgen.Reply
function M.run_here(action, call)
  local win = vim.api.nvim_get_current_win()
  local reply, buf = M.run(action, call)
  if win ~= vim.api.nvim_get_current_win() or buf ~= vim.api.nvim_get_current_buf() then
    message.refuse("the window changed while the host was working; try again")
  end
  return reply
end

--- Sends a request that nobody waits for. A refusal, or a reply for old text, is dropped.
---@param action string
---@param call docgen.Call
---@param done fun(reply: docgen.Reply)
function M.post(action, call, done)
  local request, place = prepare(action, call)
  local tick = tick_of(place.buf)
  require("docgen.rpc").post(request, place, function(reply)
    if not reply.error and tick_of(place.buf) == tick then
      done(reply)
    end
  end)
end

--- Applies a reply's edits between the hooks, and returns the reply that was applied.
---@param action string
---@param call docgen.Call
---@param reply docgen.Reply
---@param buf integer
---@return docgen.Reply
---@return boolean entered whether the cursor went to a stop
local function apply_with_hooks(action, call, reply, buf)
  local hooks = require("docgen.editing.hooks")
  local here = vim.tbl_extend("force", call, { buf = buf })
  local found = M.run("declarations", here).value.declarations
  local declarations, tick = hooks.declarations(reply.edits, found), vim.api.nvim_buf_get_changedtick(buf)
  hooks.before(buf, action, reply.edits, declarations)
  if vim.api.nvim_buf_get_changedtick(buf) ~= tick then
    -- A hook changed the text that the edits were made for.
    reply = M.run(action, here)
    declarations = hooks.declarations(reply.edits, M.run("declarations", here).value.declarations)
  end
  local entered = require("docgen.editing.buffer").apply(buf, reply.edits, reply.engine, call.range ~= nil)
  hooks.after(buf, action, reply.edits, declarations)
  return reply, entered
end

--- Runs an action, applies its edits and shows its message.
---@param action string
---@param call docgen.Call
---@return docgen.Reply
function M.edit(action, call)
  if not vim.bo[buffer_of(call)].modifiable then
    message.refuse("this buffer cannot be changed; see :help 'modifiable'")
  end
  local reply, buf = M.run(action, call)
  local changes = #require("docgen.editing.buffer").changes(buf, reply.edits) > 0
  local entered
  if changes and require("docgen.editing.hooks").wanted() then
    reply, entered = apply_with_hooks(action, call, reply, buf)
  else
    entered = require("docgen.editing.buffer").apply(buf, reply.edits, reply.engine, call.range ~= nil)
  end
  if call.style then
    vim.b[buf].docgen_restyled = vim.api.nvim_buf_get_changedtick(buf)
  end
  if changes and package.loaded["docgen.editing.diagnostics"] then
    require("docgen.editing.diagnostics").refresh(buf)
  end
  if reply.message ~= "" then
    message.show(reply.message, reply.warning and vim.log.levels.WARN or nil)
    if entered then
      message.keep_until_typed()
    end
  end
  return reply
end

return M
