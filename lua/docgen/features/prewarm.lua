--- With `host.prewarm`, starts and warms the host when a supported buffer opens.
local M = {}

---@param buf integer
local function warm_soon(buf)
  vim.schedule(function()
    require("docgen.host.prewarm").run(buf)
  end)
end

---@param options docgen.Options
function M.setup(options)
  local group = vim.api.nvim_create_augroup("docgen.prewarm", {})
  if options.host and options.host.prewarm then
    vim.api.nvim_create_autocmd("FileType", {
      group = group,
      desc = "Warm the doc comment host",
      callback = function(event)
        warm_soon(event.buf)
      end,
    })
    for _, win in ipairs(vim.api.nvim_tabpage_list_wins(0)) do
      warm_soon(vim.api.nvim_win_get_buf(win))
    end
  end
end

return M
