"""Materials and matched products. They stay out of sight until the job has some."""
