--- Brings the typing aids in line with the options whenever Insert mode starts. That reaches buffers
--- that are already open, follows a change of filetype, and comes after other plugins' mappings.
local M = {}

local function sync()
  if package.loaded["docgen.typing"] or require("docgen.config").get(vim.api.nvim_get_current_buf()).typing then
    require("docgen.typing").sync()
  end
end

---@param _options docgen.Options
function M.setup(_options)
  vim.api.nvim_create_autocmd("InsertEnter", {
    group = vim.api.nvim_create_augroup("docgen.typing", {}),
    desc = "Switch the typing aids on or off",
    callback = function()
      require("docgen.message").guard(sync)
    end,
  })
end

return M
