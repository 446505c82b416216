--- Makes `gq` on a doc comment docgen's format, and leaves it what it was elsewhere.
local M = {}

local OURS = "v:lua.require'docgen'.formatexpr()"

---@param buf integer
local function take(buf)
  local options = vim.api.nvim_buf_is_loaded(buf) and require("docgen.config").get(buf)
  if
    options
    and options.formatexpr
    and vim.bo[buf].formatexpr ~= OURS
    and require("docgen.config.catalog").is_readable(vim.bo[buf].filetype, options)
  then
    vim.b[buf].docgen_formatexpr = vim.bo[buf].formatexpr
    vim.bo[buf].formatexpr = OURS
  end
end

--- A language server sets the option only where it finds none, so ours stands in its way.
---@return integer
local function as_before()
  local before = vim.b.docgen_formatexpr or ""
  if before ~= "" then
    return vim.fn.eval(before)
  end
  local serves = package.loaded["vim.lsp"]
    and vim.lsp.get_clients({ bufnr = 0, method = "textDocument/rangeFormatting" })[1]
  return serves and vim.lsp.formatexpr() or 1
end

--- Runs as the 'formatexpr'. Typing past 'textwidth' is left to whatever did it before.
---@return integer
function M.run()
  local typing = vim.v.char ~= "" or vim.fn.mode():match("^[iR]")
  local done = false
  if not typing then
    require("docgen.message").guard(function()
      done = require("docgen.editing.rewrite").format_rows(vim.v.lnum, vim.v.lnum + vim.v.count - 1)
    end)
  end
  return done and 0 or as_before()
end

---@param _options docgen.Options
function M.setup(_options)
  -- A filetype plugin and a language server set the option too, so this comes after them.
  vim.api.nvim_create_autocmd({ "FileType", "LspAttach" }, {
    group = vim.api.nvim_create_augroup("docgen.formatexpr", {}),
    desc = "Let gq format doc comments",
    callback = function(event)
      vim.schedule(function()
        take(event.buf)
      end)
    end,
  })
  vim.iter(vim.api.nvim_list_bufs()):each(take)
end

return M
