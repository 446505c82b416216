--- Tells the host when an insertion ends, and with `live.mend` lets comments follow their signatures.
local live = require("docgen.live")

local M = {}

local group = vim.api.nvim_create_augroup("docgen.live.events", {})

--- Has the host look at a buffer's options and mode again.
---@param buf integer
function M.report(buf)
  local client = live.client(buf)
  if client and client.initialized then
    live.call(client, "notify", "docgen/didChangeState", { textDocument = { uri = vim.uri_from_bufnr(buf) } })
  end
end

--- Waits until the client has published the findings for a buffer's present text.
---@param buf integer
function M.catch_up(buf)
  local client = live.client(buf)
  if client and client.initialized then
    M.report(buf)
    live.call(client, "request_sync", "docgen/catchUp", { textDocument = { uri = vim.uri_from_bufnr(buf) } }, 1000, buf)
  end
end

--- After an undo the text is what the user went back to, and must stay so.
---@param buf integer
---@return boolean
local function is_newest(buf)
  local tree = vim.fn.undotree(buf)
  return tree.seq_cur == tree.seq_last
end

---@param buf integer
---@param only_renames boolean
local function follow(buf, only_renames)
  local client, options = live.client(buf), require("docgen.config").get(buf).live
  if not (client and client.initialized and type(options) == "table" and options.mend) then
    return
  end
  local tick = vim.api.nvim_buf_get_changedtick(buf)
  local params = { textDocument = { uri = vim.uri_from_bufnr(buf) }, onlyRenames = only_renames }
  live.call(client, "request", "docgen/follow", params, function(_, edits)
    local untouched = vim.api.nvim_buf_is_loaded(buf) and tick == vim.api.nvim_buf_get_changedtick(buf)
    if edits and edits[1] and untouched and vim.fn.mode() == "n" and vim.bo[buf].modifiable and is_newest(buf) then
      require("docgen.editing.buffer").join(buf, edits)
    end
  end, buf)
end

---@param buf integer
function M.watch(buf)
  vim.api.nvim_clear_autocmds({ group = group, buffer = buf })
  vim.api.nvim_create_autocmd({ "ModeChanged", "TextChanged" }, {
    group = group,
    buffer = buf,
    desc = "Release the findings that were held while typing",
    callback = function(event)
      local done_typing = event.event == "ModeChanged" and vim.v.event.old_mode:find("^[iRs]") and vim.fn.mode(1) == "n"
      if done_typing then
        M.report(buf)
      end
      if done_typing or event.event == "TextChanged" then
        follow(buf, not done_typing)
      end
    end,
  })
end

return M
