--- Highlights tags, types and names in the doc comments of buffers that have `highlight` set.
local M = {}

---@param buf integer
---@return boolean
local function is_wanted(buf)
  return vim.api.nvim_buf_is_loaded(buf) and require("docgen.config").get(buf).highlight == true
end

---@param options docgen.Options
function M.setup(options)
  local wanted = options.highlight == true or vim.iter(vim.api.nvim_list_bufs()):any(is_wanted)
  if wanted or package.loaded["docgen.typing.highlight"] then
    require("docgen.typing.highlight").enable(wanted)
  end
  vim.api.nvim_create_autocmd("FileType", {
    group = vim.api.nvim_create_augroup("docgen.highlight.projects", {}),
    desc = "Highlight doc comments where a project asks for it",
    callback = function(event)
      if not wanted and is_wanted(event.buf) then
        wanted = true
        require("docgen.typing.highlight").enable(true)
      end
    end,
  })
end

return M
