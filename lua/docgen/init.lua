--- The public Lua functions. A failure is shown as a message; none of them throws.
local M = {}

---@class docgen.Call
---@field buf? integer the current buffer by default
---@field pos? integer[] row from 1 and byte column from 0; the cursor by default
---@field range? integer[] first and last row, from 1
---@field kind? "func"|"class"|"type"|"var"|"file"|"comment"
---@field style? string
---@field prune? boolean also remove stale entries that hold prose

---@param options? docgen.Options
function M.setup(options)
  require("docgen.message").guard(require("docgen.config").setup, options or {})
end

--- Documents the declaration at the cursor, or every undocumented one in a range.
---@param call? docgen.Call
---@return boolean ok
function M.generate(call)
  return (require("docgen.message").guard(require("docgen.request").edit, "generate", call or {}))
end

--- Updates the comment at the cursor, or those in a range.
---@param call? docgen.Call
---@return boolean ok
function M.update(call)
  return (require("docgen.message").guard(require("docgen.request").edit, "update", call or {}))
end

--- Fills the buffer's diagnostics, and returns them.
---@param call? docgen.Call
---@return vim.Diagnostic[]?
function M.check(call)
  local _, diagnostics = require("docgen.message").guard(require("docgen.editing.diagnostics").check, call or {})
  return diagnostics
end

--- A 'formatexpr' that formats doc comments, and hands other text on.
---@return integer
function M.formatexpr()
  return require("docgen.features.formatexpr").run()
end

--- Returns what docgen knows of the declaration at a place, or nil if there is none.
---@param call? docgen.Call
---@return table?
function M.declaration_at(call)
  local _, reply = require("docgen.message").guard(require("docgen.request").run, "describe", call or {})
  return reply and reply.value.declaration
end

--- Returns the body of a snippet for the cursor's place, without inserting it.
---@param name string
---@return string?
function M.snippet(name)
  local _, body = require("docgen.message").guard(require("docgen.commands.snippet").body, name)
  return body
end

--- Tells whether the host runs, without starting it.
---@return { running: boolean, pid?: integer, building: boolean, jar: string, log: string }
function M.status()
  local process = require("docgen.host").current()
  return {
    running = process ~= nil,
    pid = process and process.pid,
    building = require("docgen.host.build").is_running(),
    jar = require("docgen.paths").jar(),
    log = require("docgen.paths").log(),
  }
end

return M
