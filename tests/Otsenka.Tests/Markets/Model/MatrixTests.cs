using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Tests.Markets.Model;

public class MatrixTests
{
    // The sizes lie on both sides of every edge of a tile: four rows by eight columns.
    private static readonly int[] Sizes = [0, 1, 2, 3, 4, 5, 7, 8, 9, 16, 17, 23];

    private readonly Random random = new(1);

    [Fact]
    public void The_vector_product_adds_the_plain_one_and_leaves_the_other_rows_alone()
    {
        var shapes = from rows in Sizes from inner in Sizes from columns in Sizes[1..] select (rows, inner, columns);
        foreach (var (rows, inner, columns) in shapes)
        {
            var left = Draw(rows, inner);
            var right = Draw(inner, columns);
            var start = Draw(rows + 2, columns);
            var sums = ToMatrix(start);

            sums.From(1).AddProduct(ToMatrix(left), ToMatrix(right), rows, inner, columns);

            var product = PlainProduct(left, right);
            AssertCells(sums, rows + 2, columns, (i, j) => start[i, j] + (i == 0 || i > rows ? 0 : product[i - 1, j]));
        }
    }

    [Theory, InlineData(1), InlineData(7), InlineData(8), InlineData(9), InlineData(23)]
    public void A_matrix_times_its_inverse_is_the_identity(int order)
    {
        // Symmetric with a dominant diagonal, and so positive definite.
        var noise = Draw(order, order);
        var square = Cells(order, order, (i, j) => noise[i, j] + noise[j, i] + (i == j ? 2 * order + 1 : 0));
        var inverse = ToMatrix(square);

        inverse.Invert(order);

        var product = PlainProduct(square, Cells(order, order, (i, j) => inverse[i, j]));
        AssertCells(ToMatrix(product), order, order, (i, j) => i == j ? 1 : 0);
    }

    private static double[,] PlainProduct(double[,] left, double[,] right)
    {
        var product = new double[left.GetLength(0), right.GetLength(1)];
        for (var i = 0; i < product.GetLength(0); i++)
        {
            for (var j = 0; j < product.GetLength(1); j++)
            {
                for (var k = 0; k < left.GetLength(1); k++)
                    product[i, j] += left[i, k] * right[k, j];
            }
        }
        return product;
    }

    private static double[,] Cells(int rows, int columns, Func<int, int, double> cell)
    {
        var cells = new double[rows, columns];
        foreach (var (i, j) in Places(rows, columns))
            cells[i, j] = cell(i, j);
        return cells;
    }

    private static Matrix ToMatrix(double[,] cells)
    {
        var matrix = Matrix.Zeros(cells.GetLength(0), cells.GetLength(1));
        foreach (var (i, j) in Places(cells.GetLength(0), cells.GetLength(1)))
            matrix[i, j] = cells[i, j];
        return matrix;
    }

    private static void AssertCells(Matrix found, int rows, int columns, Func<int, int, double> expected)
    {
        foreach (var (i, j) in Places(rows, columns))
            Assert.Equal(expected(i, j), found[i, j], 1e-12);
    }

    private static IEnumerable<(int Row, int Column)> Places(int rows, int columns) =>
        from i in Enumerable.Range(0, rows)
        from j in Enumerable.Range(0, columns)
        select (i, j);

    private double[,] Draw(int rows, int columns) => Cells(rows, columns, (_, _) => 2 * random.NextDouble() - 1);
}
