--- With `live`, keeps the language client attached to the buffers that it can serve.
local M = {}

---@param buf integer
local function sync_soon(buf)
  vim.schedule(function()
    if
      package.loaded["docgen.live"] or (vim.api.nvim_buf_is_loaded(buf) and require("docgen.config").get(buf).live)
    then
      require("docgen.message").guard(require("docgen.live").sync, buf)
    end
  end)
end

---@param _options docgen.Options
function M.setup(_options)
  vim.api.nvim_create_autocmd({ "FileType", "BufEnter", "BufFilePost", "BufWritePost", "FocusGained" }, {
    group = vim.api.nvim_create_augroup("docgen.live", {}),
    desc = "Check doc comments as they are typed",
    callback = function(event)
      sync_soon(event.buf)
    end,
  })
  vim.iter(vim.api.nvim_list_bufs()):each(sync_soon)
end

return M
