--- Carries the messages of Neovim's language client to the host and back, and adds what only Neovim knows.
local message = require("docgen.message")

local M = {}

---@class docgen.Connection
---@field process docgen.Process
---@field dispatchers table
---@field waiting table<integer, function[]> the callbacks of each request
---@field closed? boolean

local CANCELLED = -32800
local last_id = 0
local current ---@type docgen.Connection?

---@param connection docgen.Connection
---@param payload table
---@return boolean
local function send(connection, payload)
  return not connection.closed and pcall(vim.rpcnotify, connection.process.job, "live", payload)
end

---@param connection docgen.Connection
local function close(connection)
  if not connection.closed then
    connection.closed = true
    current = current ~= connection and current or nil
    for id, callbacks in pairs(connection.waiting) do
      callbacks[2](id)
      callbacks[1]({ code = CANCELLED, message = "docgen's host has ended" }, nil, id)
    end
    connection.dispatchers.on_exit(0, 0)
  end
end

--- Returns what the host needs to know of a buffer besides its text, or nothing if an option is bad.
---@param buf integer
---@return table?
local function facts(buf)
  local ok, settings = pcall(require("docgen.config").layers, buf)
  local fault = not ok and message.text_of(settings) or nil
  if fault and fault ~= vim.b[buf].docgen_fault then
    vim.schedule(function()
      message.show(fault, vim.log.levels.WARN)
    end)
  end
  vim.b[buf].docgen_fault = fault
  return ok
      and {
        path = vim.api.nvim_buf_get_name(buf),
        filetype = vim.bo[buf].filetype,
        settings = settings,
        margins = { width = vim.bo[buf].textwidth, tabstop = vim.bo[buf].tabstop },
        typing = buf == vim.api.nvim_get_current_buf() and vim.fn.mode():find("^[iRs]") ~= nil,
      }
    or nil
end

---@param connection docgen.Connection
---@param method string
---@param params? table
---@return boolean
local function notify(connection, method, params)
  if method == "exit" then
    close(connection)
    return true
  end
  -- The client calls this in the middle of a keystroke, which must not wait for the options.
  vim.schedule(function()
    local document = params and params.textDocument
    local buf = document and (method:find("/didOpen") or method:find("/didChange")) and vim.uri_to_bufnr(document.uri)
    if buf and vim.api.nvim_buf_is_loaded(buf) then
      params = vim.tbl_extend("force", params, { docgen = facts(buf) })
    end
    if method ~= "$/cancelRequest" then
      send(connection, { method = method, params = params })
    end
  end)
  return not connection.closed
end

--- Is the client's `cmd`. `on_loss` is called if the host ends under it.
---@param dispatchers table
---@param on_loss fun(process: docgen.Process)
---@return table
function M.connect(dispatchers, on_loss)
  local connection = { process = require("docgen.host").start(), dispatchers = dispatchers, waiting = {} }
  current = connection
  connection.process.on_end = function()
    if not connection.closed then
      close(connection)
      on_loss(connection.process)
    end
  end
  return {
    request = function(method, params, done, replied)
      last_id = last_id + 1
      connection.waiting[last_id] = { done, replied or function() end }
      local request = { id = last_id, method = method, params = params }
      -- It waits its turn behind the notifications.
      vim.schedule(function()
        send(connection, request)
      end)
      return not connection.closed, last_id
    end,
    notify = function(method, params)
      return notify(connection, method, params)
    end,
    is_closing = function()
      return connection.closed == true
    end,
    terminate = function()
      send(connection, { method = "shutdown" })
      close(connection)
    end,
  }
end

---@param params { uri: string, version: integer }
---@return boolean
local function is_late(params)
  local buf = vim.uri_to_bufnr(params.uri)
  return not vim.api.nvim_buf_is_loaded(buf) or params.version < (vim.lsp.util.buf_versions[buf] or 0)
end

---@param connection docgen.Connection
---@param received table
local function dispatch(connection, received)
  local callbacks = connection.waiting[received.id]
  if received.question then
    local place = { buf = vim.uri_to_bufnr(received.uri), row = 0, column = 0, call = {} }
    send(
      connection,
      vim.tbl_extend("error", require("docgen.rpc").answer(received, place), { answers = received.number })
    )
  elseif callbacks then
    connection.waiting[received.id] = nil
    callbacks[2](received.id)
    callbacks[1](received.error, received.result, received.id)
  elseif received.method == "window/showMessage" then
    message.show(received.params.message, vim.log.levels.WARN)
  elseif received.method and not is_late(received.params) then
    connection.dispatchers.notification(received.method, received.params)
  end
end

--- The host calls this with a reply, a notification or a question.
---@param received table
function M.receive(received)
  local connection = current
  vim.schedule(function()
    if connection and not connection.closed then
      dispatch(connection, received)
    end
  end)
end

return M
