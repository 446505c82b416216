--- Checks a buffer when it is written, if `check.on_save` is set.
local M = {}

---@param _options docgen.Options
function M.setup(_options)
  vim.api.nvim_create_autocmd("BufWritePost", {
    group = vim.api.nvim_create_augroup("docgen.check", {}),
    desc = "Check doc comments",
    callback = function(event)
      local options = require("docgen.config").get(event.buf)
      local filetype = vim.bo[event.buf].filetype
      local wanted = options.check and options.check.on_save
      if wanted and require("docgen.config.catalog").is_readable(filetype, options) then
        require("docgen").check({ buf = event.buf })
      end
    end,
  })
end

return M
