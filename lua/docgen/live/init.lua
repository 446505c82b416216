--- Attaches the language client `docgen` to the buffers whose options ask for it.
local message = require("docgen.message")

local M = {}

--- A host that ends more often than this within a minute is left ended.
local MOST_LOSSES = 3
local DEBOUNCE_MILLISECONDS = 100

local client_id ---@type integer?
local losses = {} ---@type integer[]
local given_up = false

--- Returns the client if it runs, and if given a buffer, serves that.
---@param buf? integer
---@return table?
function M.client(buf)
  local client = client_id and vim.lsp.get_client_by_id(client_id)
  return client and not client.rpc.is_closing() and (not buf or vim.lsp.buf_is_attached(buf, client_id)) and client
    or nil
end

--- Calls a method of the client. Neovim 0.10 takes no receiver.
---@param client table
---@param name string
---@param ... any
---@return any
function M.call(client, name, ...)
  if vim.fn.has("nvim-0.11") == 1 then
    return client[name](client, ...)
  end
  return client[name](...)
end

---@param process docgen.Process
local function recover(process)
  losses = vim.tbl_filter(function(time)
    return time > os.time() - 60
  end, losses)
  losses[#losses + 1] = os.time()
  given_up = #losses > MOST_LOSSES or not (process.killed or process.served)
  if vim.v.exiting ~= vim.NIL then
    return
  elseif given_up then
    local cause = require("docgen.host").why_ended(process)
    message.show("live findings are off until :Codedocs restart: " .. cause, vim.log.levels.WARN)
  else
    vim.defer_fn(M.sync_all, 50)
  end
end

--- Takes the cursor to the stops of the comment that "Document this" has just written.
---@param command { arguments: integer[] }
---@param context { bufnr: integer }
local function fill(command, context)
  if context.bufnr == vim.api.nvim_get_current_buf() then
    require("docgen").update({ pos = { command.arguments[1] + 1, 0 } })
  end
end

---@param buf integer
local function attach(buf)
  client_id = vim.lsp.start({
    name = "docgen",
    cmd = function(dispatchers)
      return require("docgen.live.transport").connect(dispatchers, recover)
    end,
    flags = { debounce_text_changes = DEBOUNCE_MILLISECONDS },
    init_options = { debounce = 0 },
    commands = { ["docgen.fill"] = fill },
    on_init = function()
      require("docgen.host").mark_served()
    end,
  }, {
    bufnr = buf,
    reuse_client = function(client)
      return client.id == client_id and not client.rpc.is_closing()
    end,
  })
  require("docgen.editing.diagnostics").forget(buf)
  require("docgen.live.events").watch(buf)
  require("docgen.host.prewarm").run(buf)
end

---@param buf integer
---@return boolean
local function is_wanted(buf)
  local options = require("docgen.config").get(buf)
  return options.live
    and vim.bo[buf].buftype == ""
    and vim.api.nvim_buf_get_name(buf) ~= ""
    and require("docgen.config.catalog").is_readable(vim.bo[buf].filetype, options)
end

---@param buf integer
---@return boolean
local function fits(buf)
  local limit = require("docgen.config.catalog").file("protocol.json").size_limit
  local too_large = require("docgen.request.window").bytes(buf) > limit
  if too_large and not vim.b[buf].docgen_too_large then
    local name = vim.fs.basename(vim.api.nvim_buf_get_name(buf))
    message.show(("%s is not checked: it is larger than %d MB"):format(name, limit / 2 ^ 20), vim.log.levels.WARN)
  end
  vim.b[buf].docgen_too_large = too_large
  return not too_large
end

--- Attaches or detaches a buffer, or has the host look at its options again.
---@param buf integer
function M.sync(buf)
  if given_up or not vim.api.nvim_buf_is_loaded(buf) then
    return
  end
  local client, wanted = M.client(buf), is_wanted(buf) and fits(buf)
  if client and wanted then
    require("docgen.live.events").report(buf)
  elseif client then
    vim.diagnostic.reset(vim.lsp.diagnostic.get_namespace(client.id), buf)
    vim.lsp.buf_detach_client(buf, client.id)
  elseif wanted and message.guard(require("docgen.host").start) then
    attach(buf)
  elseif wanted then
    given_up = true
  end
end

function M.sync_all()
  vim.iter(vim.api.nvim_list_bufs()):each(M.sync)
end

--- Tries again, since a command has started a host.
function M.resume()
  if given_up then
    given_up = false
    vim.defer_fn(M.sync_all, 50)
  end
end

return M
