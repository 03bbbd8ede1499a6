namespace CodeCheck.Import;

/// <summary>One sheet of an .xlsx file.</summary>
internal sealed class XlsxSheet : Grid
{
    private readonly Workbook book;
    private readonly string part;
    private List<MergedArea>? merged;

    public XlsxSheet(Workbook book, SheetSet all, string name, string part)
        : base(book.File, name) => (this.book, this.part, Marks) = (book, part, all.MarksOf(this));

    public override DecimalMarks Marks { get; }

    public override RowCursor Open() => Workbook.Guard(Place(), () =>
    {
        merged ??= MergedArea.In(this, part);
        return MergedCursor.Over(new SheetCursor(book, this, part), merged);
    });
}
