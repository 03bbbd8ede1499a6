namespace CodeCheck.Model;

/// <summary>A long column that grows in small blocks, so that it is never copied whole nor held twice.</summary>
/// <param name="blank">What a row holds until it is set.</param>
internal sealed class Series<T>(T blank)
{
    private const int Shift = 12;
    private const int BlockLength = 1 << Shift;

    private T[]?[] blocks = [];

    public T this[int row]
    {
        get
        {
            var (index, place) = (row >> Shift, row & (BlockLength - 1));
            return index < blocks.Length && blocks[index] is { } block && place < block.Length ? block[place] : blank;
        }

        set => Reach(row)[row & (BlockLength - 1)] = value;
    }

    private T[] Reach(int row)
    {
        var (index, place) = (row >> Shift, row & (BlockLength - 1));
        if (index >= blocks.Length)
        {
            Array.Resize(ref blocks, (2 * index) + 1);
        }

        var block = blocks[index] ?? [];
        if (place >= block.Length)
        {
            // Most tables are short, so the first block starts small.
            var filled = block.Length;
            Array.Resize(ref block, index > 0 ? BlockLength : Math.Min(BlockLength, (2 * place) + 4));
            block.AsSpan(filled).Fill(blank);
            blocks[index] = block;
        }

        return block;
    }
}
